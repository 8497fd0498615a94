-- Uses picnic.setm as a person would, and prints what Neovim showed at each step as JSON.
local patience = tonumber(vim.env.PATIENCE_MS)

local function await(what, probe)
  local found
  local arrived = vim.wait(patience, function()
    found = probe()
    return found ~= nil
  end, 50)
  assert(arrived, "Waited in vain for " .. what)
  return found
end

local function press(keys)
  vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes(keys, true, false, true), "mtx", false)
end

local function errors()
  return vim.tbl_map(function(found)
    local line = vim.api.nvim_buf_get_lines(0, found.lnum, found.lnum + 1, false)[1]
    return { line = line, message = found.message }
  end, vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR }))
end

local function floating_text()
  for _, window in ipairs(vim.api.nvim_list_wins()) do
    if vim.api.nvim_win_get_config(window).relative ~= "" then
      local buffer = vim.api.nvim_win_get_buf(window)
      return table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, false), "\n")
    end
  end
end

local function close_floating_windows()
  for _, window in ipairs(vim.api.nvim_list_wins()) do
    if vim.api.nvim_win_get_config(window).relative ~= "" then
      vim.api.nvim_win_close(window, true)
    end
  end
end

local function clients()
  return (vim.lsp.get_clients or vim.lsp.get_active_clients)()
end

local function session()
  local seen = {}
  await("the server", function()
    return clients()[1] and clients()[1].initialized or nil
  end)

  press("Goconstraint bo not in Cooks;<Esc>")
  seen.errors = await("an error", function()
    return #errors() > 0 and errors() or nil
  end)

  press("u")
  await("the error to go", function()
    return #errors() == 0 or nil
  end)

  vim.fn.search([[set \zsCooks]], "w")
  -- On a busy machine, the server may answer before it has reduced the model.
  seen.hover = await("a hover with a reason", function()
    close_floating_windows()
    press("K")
    vim.wait(5000, function()
      return floating_text() ~= nil
    end, 50)
    local text = floating_text()
    return text and text:find("fayIsAway") and text or nil
  end)

  vim.cmd("edit! new.setm")
  press("iconstraint nobody;<Esc>")
  seen.errorsInNewFile = await("an error in a new file", function()
    return #errors() > 0 and errors() or nil
  end)

  seen.errorsInScenarios = {}
  for _, command in ipairs({ "edit! sized.setm", "SetmScenario n=two", "SetmScenario" }) do
    vim.cmd(command)
    local message = await("an error after :" .. command, function()
      return errors()[1] and errors()[1].message
    end)
    table.insert(seen.errorsInScenarios, message)
    vim.cmd("SetmScenario two.json")
    await("the scenario's data to cure it", function()
      return #errors() == 0 or nil
    end)
  end
  seen.servers = #clients()
  return seen
end

local ok, result = pcall(session)
if ok then
  io.stdout:write(vim.fn.json_encode(result))
  vim.cmd("qall!")
else
  io.stderr:write(result)
  vim.cmd("cquit")
end
