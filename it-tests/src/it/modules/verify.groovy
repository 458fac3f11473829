def log = new File(basedir, 'build.log').text
assert log.count('Tests run: 4, Failures: 0, Errors: 0, Skipped: 0\n') + log.count('Tests run: 4, Failures: 0, Errors: 0, Skipped: 0\r') == 3
assert log.contains('0 rewritten in ' + new File(basedir, 'target/classes'))
assert log.count('0 written, 3 unchanged') == 2
