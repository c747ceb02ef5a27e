# The manual as a site, which scripts/build puts beside the page. scripts/manual.py does what Markdown cannot.
site_name: The gtes manual
site_dir: dist/site/manual
strict: true
# Pages are plain files, so that they open from a disk and from a course site's file store.
use_directory_urls: false
hooks: [scripts/manual.py]

nav:
  - index.md
  - For students:
      - students/page.md
      - students/format.md
      - students/links.md
      - students/algorithm.md
      - students/many-systems.md
      - students/departures.md
  - For lecturers:
      - lecturers/teaching.md
      - lecturers/tasks.md
      - lecturers/marks.md
      - lecturers/embedding.md
  - For programmers:
      - programmers/command-line.md
      - programmers/exports.md
      - programmers/coq.md
      - programmers/json.md
      - programmers/javascript.md
      - programmers/cpp.md
      - programmers/stored-forms.md
      - programmers/limits.md
  - For contributors:
      - contributors/contributing.md
      - contributors/architecture.md
      - contributors/benchmark.md

theme:
  name: material
  custom_dir: web/manual
  # The theme would fetch its fonts from another host.
  font: false
  features: [navigation.sections]

markdown_extensions:
  - toc: { permalink: true }
