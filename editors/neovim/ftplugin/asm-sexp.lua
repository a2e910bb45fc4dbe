require("polyasm.buffer").set_options({
  commentstring = "# %s",
  comments = ":##,b:#",
  -- All that is printable, less brackets, quotes and the prefixes # $ ' @ `.
  iskeyword = "33,37-38,42-63,65-90,92,94-95,97-122,124,126,161-255",
  lisp = true,
  lispwords = "var,lambda,function,macro,vau,template,scope,package,class,when,unless,loop,do",
})
