"""MkDocs hooks that turn Markdown which reads well in the repository into a site that stands alone."""
import codecs
import html
import re
from pathlib import Path

from mkdocs.structure.files import File, Files
from mkdocs.structure.pages import Page
from mkdocs.utils import get_relative_url, write_file

ROOT = Path(__file__).resolve().parent.parent
LINK_TARGET = re.compile(r"(?<=\]\()[^)#:\s]+(?=[)#])")
# A block such as ```gtes view=steps only. Each word after `gtes` is an attribute of the element.
LIVE_EXAMPLE = re.compile(r"^```gtes\b(.*?)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
TABLE_ROW = re.compile(r"^\|.*", re.MULTILINE)
# Source maps, and the search's support for other languages.
UNUSED_BY_THEME = re.compile(r"\.map$|/lunr/")


class OutsideFile(File):
    """A file of the repository that lies outside docs/, under another name in the site."""

    def __init__(self, path: str, name: str, config: dict) -> None:
        super().__init__(name, config["docs_dir"], config["site_dir"], config["use_directory_urls"])
        self.abs_src_path = str(ROOT / path)

    def copy_file(self, dirty: bool = False) -> None:
        # Without the mark, a browser reads plain text in a legacy encoding.
        write_file(codecs.BOM_UTF8 + Path(self.abs_src_path).read_bytes(), self.abs_dest_path)


def name_in_site(path: str) -> str:
    if path == "CONTRIBUTING.md":
        return "contributors/contributing.md"
    if path.startswith("docs/"):
        return path.removeprefix("docs/")
    # Each host serves this ending as text.
    return f"source/{path}.txt"


def path_of(target: str, page: File) -> str:
    """The path in the repository that a link on the page leads to."""
    return (Path(page.abs_src_path).parent / target).resolve().relative_to(ROOT).as_posix()


def on_config(config: dict) -> None:
    # The sitemap and the page for a wrong address would need the site's own address, which is not known.
    config["theme"].static_templates.clear()


def on_files(files: Files, config: dict) -> None:
    """Adds CONTRIBUTING.md, and each source file that a page links to. Strict mode refuses a link to any other."""
    for file in [file for file in files if UNUSED_BY_THEME.search(file.src_uri)]:
        files.remove(file)
    files.append(OutsideFile("CONTRIBUTING.md", name_in_site("CONTRIBUTING.md"), config))
    for page in files.documentation_pages():
        for target in LINK_TARGET.findall(Path(page.abs_src_path).read_text(encoding="utf-8")):
            path = path_of(target, page)
            if (ROOT / path).is_file() and name_in_site(path) not in files:
                files.append(OutsideFile(path, name_in_site(path), config))


def live_example(block: re.Match) -> str:
    attributes, problem = block.groups()
    # With `only` the element has no editors, so the problem stays in sight above it.
    shown = f"```\n{problem}```\n\n" if attributes.endswith(" only") else ""
    # Markdown leaves the content of a <div> alone.
    return f"{shown}<div><gtes-playground{attributes}>\n{html.escape(problem)}</gtes-playground></div>"


def on_page_markdown(markdown: str, page: Page, **_: object) -> str:
    def link_in_site(target: re.Match) -> str:
        return get_relative_url(name_in_site(path_of(target[0], page.file)), page.file.src_uri)

    markdown = LINK_TARGET.sub(link_in_site, markdown)
    # GitHub needs a backslash before a bar in a table's code, and MkDocs would show it.
    markdown = TABLE_ROW.sub(lambda row: row[0].replace(r"\|", "|"), markdown)
    return LIVE_EXAMPLE.sub(live_example, markdown)
