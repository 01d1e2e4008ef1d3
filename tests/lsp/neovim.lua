-- Mends t.y and t.l through Neovim's own client, and saves neither. See tests/slow/editors.sh.

local function equal(actual, expected)
  assert(vim.deep_equal(actual, expected), vim.inspect(actual) .. " is not " .. vim.inspect(expected))
end

local function line(number)
  return vim.fn.getline(number)
end

local function go_to(number, text)
  vim.api.nvim_win_set_cursor(0, { number, assert(line(number):find(text, 1, true)) - 1 })
end

-- Waits for a diagnostic with that text, and moves the cursor to it.
local function go_to_diagnostic(text)
  local found
  vim.wait(20000, function()
    found = vim.tbl_filter(function(each)
      return each.message:find(text, 1, true)
    end, vim.diagnostic.get(0))[1]
    return found ~= nil
  end)
  assert(found, "no diagnostic says " .. text)
  vim.api.nvim_win_set_cursor(0, { found.lnum + 1, found.col })
  return line(found.lnum + 1):sub(found.col + 1, found.end_col)
end

local function wait_until_clean()
  assert(vim.wait(20000, function()
    return #vim.diagnostic.get(0) == 0
  end), vim.inspect(vim.diagnostic.get(0)))
end

local function ask(method, more)
  local params = vim.tbl_extend("force", vim.lsp.util.make_position_params(0, "utf-16"), more or {})
  local _, answer = next(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, 20000))
  return assert(answer.result, vim.inspect(answer))
end

local function apply_quick_fix()
  local range = vim.lsp.util.make_range_params(0, "utf-16").range
  local actions = ask("codeAction", { range = range, context = { diagnostics = {} } })
  vim.lsp.util.apply_workspace_edit(actions[1].edit, "utf-16")
end

local function field_of_each(list, field)
  return vim.tbl_map(function(item)
    return item[field]
  end, list)
end

local function test_grammar()
  vim.cmd("edit t.y")
  equal(go_to_diagnostic("did you mean 'stmt'?"), "stmtt")
  equal(field_of_each(ask("documentSymbol"), "name"), { "IF", "ELSE", "X", "stmt" })
  apply_quick_fix()
  equal(line(4), '    | "😀é" stmt | X;')

  go_to(4, "stmt")
  equal(#ask("references", { context = { includeDeclaration = true } }), 5)
  assert(ask("hover").contents.value:find("shortest sentence: X"))
  vim.lsp.util.apply_workspace_edit(ask("rename", { newName = "s" }), "utf-16")
  equal({ line(3), line(4) }, { "s: IF s | IF s ELSE s", '    | "😀é" s | X;' })
  go_to(4, "X")
  vim.lsp.util.jump_to_location(ask("definition")[1], "utf-16")
  equal(vim.api.nvim_win_get_cursor(0), { 1, 15 })
  equal(#ask("semanticTokens/full").data, 5 * 15)

  equal(go_to_diagnostic("fix ("), "IF s")
  apply_quick_fix()
  wait_until_clean()
end

local function test_scanner()
  vim.cmd("hide edit t.l")
  equal(go_to_diagnostic("did you mean 'DIGIT'?"), "{DIGT}")
  go_to(3, "IGT")
  equal(field_of_each(ask("completion"), "label"), { "DIGIT" })
  apply_quick_fix()
  wait_until_clean()
  go_to(3, "+")
  assert(ask("hover").contents.value:find('shortest match: "😀0"'))
end

local has_passed, problem = xpcall(function()
  test_grammar()
  test_scanner()
end, debug.traceback)
io.stderr:write(problem or "")
vim.cmd(has_passed and "qall!" or "cquit")
