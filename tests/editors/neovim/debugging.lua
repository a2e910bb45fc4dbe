-- What the plugin tells nvim-dap. No package of that can be installed here, so a table stands in.

local t = require("harness")

require("polyasm").setup()

t.test("without nvim-dap, a buffer opens as usual", function()
  t.open({ file = "alone.wsa", lines = { "end" } })
  t.equal({ vim.bo.filetype, vim.v.errmsg }, { "wsa", "" })
end)

local dap = { adapters = {}, configurations = {} }
package.loaded.dap = dap

t.test("the adapter and the configuration that it is given run the program", function()
  t.open({ file = "debugged.wsa", lines = { "push 1234", "printi", "end" } })
  local configuration = vim.deepcopy(dap.configurations.wsa[1])
  t.equal(configuration.program, "${file}")
  configuration.program = vim.api.nvim_buf_get_name(0)
  local adapter
  dap.adapters[configuration.type](function(given) adapter = given end, configuration)
  t.equal(adapter.type, "executable")

  local requests = ""
  for seq, command in ipairs({ "initialize", configuration.request, "configurationDone" }) do
    local body =
      vim.json.encode({ seq = seq, type = "request", command = command, arguments = configuration })
    requests = requests .. "Content-Length: " .. #body .. "\r\n\r\n" .. body
  end
  local replies = vim.fn.system(vim.list_extend({ adapter.command }, adapter.args), requests)
  assert(replies:find('"output":"1234"', 1, true), replies)
end)

t.test("the user's own configurations stay", function()
  dap.configurations.wsa = { { name = "mine" } }
  t.open({ file = "later.wsa", lines = { "end" } })
  t.equal(dap.configurations.wsa, { { name = "mine" } })
end)
