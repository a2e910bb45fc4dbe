require("polyasm.filetype").register()
