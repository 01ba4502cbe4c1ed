"use strict";

const { workspace } = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

exports.activate = () => {
  const command = workspace.getConfiguration("mwt").get("path");
  // Windows runs a .cmd file only through its shell.
  const shell = process.platform === "win32";
  client = new LanguageClient(
    "mwt",
    { command: shell ? `"${command}"` : command, args: ["lsp"], options: { shell } },
    {
      documentSelector: [{ language: "mwt" }],
      synchronize: { fileEvents: workspace.createFileSystemWatcher("**/*.{mwt,cnf}") },
    },
  );
  return client.start();
};

exports.deactivate = () => client?.stop();
