// Replaces a zip of Python source with one of byte-code for Pyodide's own Python.
// Usage: node compile.mjs PYODIDE_FOLDER ZIP OPTIMISATION_LEVEL
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [folder, archive, level] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(join(folder, "pyodide.mjs")));
const python = await loadPyodide({ indexURL: folder });
python.FS.writeFile("/source.zip", readFileSync(archive));
python.runPython(`
import importlib.util, marshal, warnings, zipfile

warnings.simplefilter("ignore")
unchecked = importlib.util.MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8)
with zipfile.ZipFile("/source.zip") as source, zipfile.ZipFile("/code.zip", "w") as code:
    for name in source.namelist():
        compiled = compile(source.read(name), name, "exec", dont_inherit=True, optimize=${Number(level)})
        code.writestr(name + "c", unchecked + marshal.dumps(compiled))
`);
writeFileSync(archive, python.FS.readFile("/code.zip"));
