"use strict";

const { commands, window, workspace } = require("vscode");
const { spawn } = require("node:child_process");
const { once } = require("node:events");
const { LanguageClient } = require("vscode-languageclient/node");

let client;
let turn = Promise.resolve();

/** Starts the launcher. If that cannot be found or run, this rejects. */
async function launch(command, ...words) {
  // Windows runs a .cmd file only through its shell.
  const shell = process.platform === "win32";
  const child = spawn(shell ? `"${command}"` : command, words, { shell });
  await once(child, "spawn");
  return child;
}

async function restart() {
  await exports.deactivate();
  const command = workspace.getConfiguration("mwt").get("path");
  let first;
  try {
    first = await launch(command, "lsp");
  } catch (failure) {
    const reason = failure.code === "ENOENT" ? "it was not found" : failure.message;
    window
      .showErrorMessage(`mwt cannot start "${command}": ${reason}. Set mwt.path to the launcher.`, "Open settings")
      .then((chosen) => chosen && commands.executeCommand("workbench.action.openSettings", "mwt.path"));
    return;
  }
  // The client asks for another server if one has crashed.
  const spare = [first];
  client = new LanguageClient("mwt", async () => spare.pop() ?? launch(command, "lsp"), {
    documentSelector: [{ language: "mwt" }],
  });
  await client.start();
}

exports.activate = (context) => {
  // The client shows its own failures, and a later setting may mend them.
  const queue = () => (turn = turn.then(restart).catch(() => {}));
  context.subscriptions.push(
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("mwt.path") && queue()),
  );
  return queue();
};

exports.deactivate = async () => {
  const running = client;
  client = undefined;
  await running?.dispose().catch(() => {});
};
