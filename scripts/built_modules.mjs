/**
 * An esbuild plugin that answers `import … from "built:name"` with the source that `modules` has under that name.
 * @param {Record<string, string>} modules
 * @returns {import("esbuild").Plugin}
 */
export function builtModulesPlugin(modules) {
  return {
    name: "built",
    setup(plugin) {
      plugin.onResolve({ filter: /^built:/ }, ({ path }) => ({ path: path.slice(6), namespace: "built" }));
      plugin.onLoad({ filter: /./, namespace: "built" }, ({ path }) => ({ contents: modules[path] }));
      // The xz decoder would fall back on this module of Node, whose classes are global wherever gtes runs.
      plugin.onResolve({ filter: /^stream\/web$/ }, ({ path }) => ({ path, namespace: "empty" }));
      plugin.onLoad({ filter: /./, namespace: "empty" }, () => ({ contents: "" }));
    },
  };
}
