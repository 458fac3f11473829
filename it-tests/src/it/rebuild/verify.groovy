def log = new File(basedir, 'build.log').text
def output = new File(basedir, 'target/generated-sources/loopwright')

assert log.findAll(/\d+ written, \d+ unchanged, \d+ removed/) == [
  '5 written, 0 unchanged, 0 removed',
  '0 written, 5 unchanged, 0 removed',
  '3 written, 1 unchanged, 2 removed'
]
assert log.contains('Nothing to compile')
assert new File(output, 'Steady.java').lastModified() == 1_000_000_000_000
assert new File(output, 'Includer.java').text.contains('after')
assert new File(output, 'Wide.java').text.contains('long twice(long n)')
assert output.list().findAll { !it.startsWith('.') }.sort() ==
  ['Handwritten.java', 'Includer.java', 'NewName.java', 'Steady.java', 'Wide.java']
assert !new File(basedir, 'target/classes/old/Deleted.class').exists()
