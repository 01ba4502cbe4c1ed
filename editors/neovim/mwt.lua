-- Starts mwt lsp for .mwt files. Set vim.g.mwt_path if the launcher is not on the PATH.
local clients = {}

-- The nearest folder with a pom.xml or a .git; "" for a lone file.
local function root_of(file)
  local folder = vim.fn.fnamemodify(file, ":p:h")
  while vim.fn.getftype(folder .. "/pom.xml") == "" and vim.fn.getftype(folder .. "/.git") == "" do
    local parent = vim.fn.fnamemodify(folder, ":h")
    if parent == folder then
      return ""
    end
    folder = parent
  end
  return folder
end

vim.api.nvim_create_autocmd({ "BufRead", "BufNewFile" }, {
  pattern = "*.mwt",
  callback = function(event)
    vim.bo[event.buf].filetype = "mwt"
    vim.bo[event.buf].commentstring = "// %s"
    local root = root_of(vim.api.nvim_buf_get_name(event.buf))
    local config = { name = "mwt", cmd = { vim.g.mwt_path or "mwt", "lsp" }, root_dir = root ~= "" and root or nil }
    if vim.lsp.start then
      vim.lsp.start(config)
    else
      clients[root] = clients[root] or vim.lsp.start_client(config)
      vim.lsp.buf_attach_client(event.buf, clients[root])
    end
  end,
})
