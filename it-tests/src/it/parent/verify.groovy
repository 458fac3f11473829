def log = new File(basedir, 'build.log').text
assert ['loopwright:generate', 'loopwright:generate-test', 'includePath'].every { log.contains(it) }
