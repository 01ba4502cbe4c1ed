-- Starts mwt lsp for .mwt files. Set vim.g.mwt_path if the launcher is not on the PATH.
vim.filetype.add({ extension = { mwt = "mwt" } })

vim.api.nvim_create_autocmd("FileType", {
  pattern = "mwt",
  callback = function(event)
    vim.bo[event.buf].commentstring = "// %s"
    local marker = vim.fs.find({ "pom.xml", ".git" }, { upward = true, path = vim.fs.dirname(vim.api.nvim_buf_get_name(event.buf)) })[1]
    vim.lsp.start({
      name = "mwt",
      cmd = { vim.g.mwt_path or "mwt", "lsp" },
      root_dir = marker and vim.fs.dirname(marker),
    })
  end,
})
