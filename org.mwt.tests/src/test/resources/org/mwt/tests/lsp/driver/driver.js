"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const vscode = require("vscode");

const run = vscode.commands.executeCommand;
const folder = vscode.workspace.workspaceFolders[0].uri.fsPath;

const HOOK = `module hook
import mwt.wires
assembly hook {
  part turn: leftBend at (0, 0) heading east
  part last: wire at (54.8, 54.9) heading north
  join turn.b to last.a
  port  a = turn.a
  port b = last.b
}
`;
const BASE = "module base\nconst width = 2\n";
const USER = "module user\nimport base\nconst twice = 2 * width\n";

async function until(what, probe) {
  for (const end = Date.now() + 120_000; Date.now() < end; ) {
    const found = await probe();
    if (found) return found;
    await new Promise((done) => setTimeout(done, 200));
  }
  throw new Error(`waited in vain for ${what}`);
}

function save(name, text) {
  fs.writeFileSync(path.join(folder, name), text);
  return vscode.Uri.file(path.join(folder, name));
}

const show = async (uri) => (await vscode.window.showTextDocument(uri, { preview: false })).document;
const findings = (document) => vscode.languages.getDiagnostics(document.uri);
const codes = (document, ...wanted) =>
  until(`findings [${wanted}]`, () => String(findings(document).map((f) => f.code)) === String(wanted));
const at = (document, text) => document.positionAt(document.getText().indexOf(text) + 1);
const fixes = (document) => run("vscode.executeCodeActionProvider", document.uri, findings(document)[0].range, "quickfix");

let hook;

const steps = {
  async "a wrong path is mended in the settings"() {
    hook = await show(save("hook.mwt", HOOK));
    assert.equal(hook.languageId, "mwt");
    await until("the extension", () => vscode.extensions.getExtension("mwt.mwt").isActive);
    await vscode.workspace.getConfiguration("mwt").update("path", process.env.MWT_LAUNCHER, true);
    await codes(hook, "terminal-misaligned");
  },
  async "a quick fix mends a finding"() {
    await vscode.workspace.applyEdit((await fixes(hook))[0].edit);
    await codes(hook);
  },
  async "hover, completion, symbols, folds and colours"() {
    const [hover] = await run("vscode.executeHoverProvider", hook.uri, at(hook, "leftBend"));
    assert.match(hover.contents[0].value, /```[^]*0\.125593246/);
    const list = await run("vscode.executeCompletionItemProvider", hook.uri, at(hook, ".b to"), ".");
    assert.deepEqual(list.items.map((item) => item.label), ["a", "b"]);
    const [symbol] = await run("vscode.executeDocumentSymbolProvider", hook.uri);
    assert.equal(symbol.children.length, 4);
    const [fold] = await run("vscode.executeFoldingRangeProvider", hook.uri);
    assert.deepEqual([fold.start, fold.end], [2, 8]);
    const tokens = await run("vscode.provideDocumentSemanticTokens", hook.uri);
    assert.deepEqual([...tokens.data.slice(0, 3)], [0, 0, 6]);
  },
  async "formatting"() {
    await run("editor.action.formatDocument");
    await until("the formatted text", () => hook.getText().includes("port a = "));
  },
  async "a definition in a built-in module"() {
    const [place] = await run("vscode.executeDefinitionProvider", hook.uri, at(hook, "leftBend"));
    assert.equal((await show(place.uri)).lineAt(place.range.start.line).text, "piece leftBend {");
  },
  async "a file that appears on the disk is imported"() {
    const user = await show(save("user.mwt", USER));
    await until("a finding", () => findings(user).length > 0);
    save("base.mwt", BASE);
    await codes(user);
  },
  async "a rename reaches a closed file"() {
    const user = await show(vscode.Uri.file(path.join(folder, "user.mwt")));
    const base = save("base.mwt", BASE.replace("const", "const other = 1\nconst"));
    await vscode.workspace.applyEdit(await run("vscode.executeDocumentRenameProvider", user.uri, at(user, "width"), "span"));
    assert.equal((await show(base)).getText(), "module base\nconst other = 1\nconst span = 2\n");
    assert.equal(user.getText(), USER.replace("width", "span"));
  },
  async "a search finds a piece's boundaries"() {
    const piece = await show(save("run.mwt", `module run
import mwt.terminals
piece run {
  in a: small at (0, 0) heading east
  out b: small at (82.2, 0) heading east
  allow LL, RR
  breach >= 0.12
}
`));
    await until("a finding", () => findings(piece).length > 0);
    const { command } = (await fixes(piece)).find((fix) => fix.title === "Find boundaries");
    assert.equal(await run(command.command, ...command.arguments), true);
    assert.match(piece.getText(), /boundary/);
    await codes(piece);
  },
};

exports.activate = async () => {
  const lines = [];
  for (const [name, step] of Object.entries(steps)) {
    lines.push(await step().then(() => `ok ${name}`, (failure) => `FAILED ${name}: ${failure.message}`));
  }
  await show(hook.uri);
  fs.writeFileSync(`${process.env.MWT_REPORT}.new`, lines.join("\n"));
  fs.renameSync(`${process.env.MWT_REPORT}.new`, process.env.MWT_REPORT);
};
