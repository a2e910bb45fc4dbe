require("polyasm.buffer").set_options({
  commentstring = "# %s",
  comments = ":#",
  iskeyword = "@,48-57,_",
})
