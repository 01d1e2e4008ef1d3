-- Mends t.y and t.l through Neovim's own client, and saves neither. See tests/slow/editors.sh.

local PATIENCE = 120000 -- milliseconds

local function equal(actual, expected)
  local complaint = vim.inspect(actual) .. " is not " .. vim.inspect(expected)
  assert(vim.deep_equal(actual, expected), complaint)
end

local function line(number)
  return vim.fn.getline(number)
end

local function go_to(number, text)
  vim.api.nvim_win_set_cursor(0, { number, assert(line(number):find(text, 1, true)) - 1 })
end

local function wait_for(condition)
  assert(vim.wait(PATIENCE, condition, 20), vim.inspect(vim.diagnostic.get(0)))
end

-- Moves the cursor to a diagnostic. A stale one may say the same, but marks other text.
local function go_to_diagnostic(text, marked)
  local found
  wait_for(function()
    found = vim.tbl_filter(function(each)
      return each.message:find(text, 1, true)
        and line(each.lnum + 1):sub(each.col + 1, each.end_col) == marked
    end, vim.diagnostic.get(0))[1]
    return found ~= nil
  end)
  vim.api.nvim_win_set_cursor(0, { found.lnum + 1, found.col })
end

local function wait_until_clean()
  wait_for(function()
    return #vim.diagnostic.get(0) == 0
  end)
end

local function ask(method, more)
  local params = vim.tbl_extend("force", vim.lsp.util.make_position_params(0, "utf-16"), more or {})
  local _, answer = next(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, PATIENCE))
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
  go_to_diagnostic("did you mean 'stmt'?", "stmtt")
  equal(field_of_each(ask("documentSymbol"), "name"), { "IF", "ELSE", "X", "Y", "stmt" })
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
  equal(#ask("semanticTokens/full").data, 5 * 17)

  go_to_diagnostic("fix (", "IF s")
  apply_quick_fix()
  wait_until_clean()
  equal(line(1), '%token IF ELSE X Y "😀é"')
  equal(vim.fn.search("\r"), 0)
end

local function test_scanner()
  vim.cmd("hide edit t.l")
  go_to_diagnostic("did you mean 'DIGIT'?", "{DIGT}")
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
