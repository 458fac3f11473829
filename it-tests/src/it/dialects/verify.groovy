assert new File(basedir, 'build.log').text.contains('Tests run: 6, Failures: 0, Errors: 0')

def generated = []
new File(basedir, 'target/generated-sources/loopwright').eachFileRecurse {
  if (it.name.endsWith('.java')) {
    generated << it.name
    assert !it.text.contains(basedir.path)
  }
}
assert generated.sort() == ['Banner.java', 'Cheers.java', 'Geometry.java', 'Greetings.java', 'Sums.java']

def header = new File(basedir, 'target/generated-sources/loopwright/com/acme/Sums.java').readLines()[0]
assert header.contains('src/main/loopwright/com/acme/sums.lodge')
assert header.contains('Do not edit')

assert new File(basedir, 'target/test-classes/com/acme/ExpectedSums.class').exists()
assert !new File(basedir, 'target/classes/com/acme/ExpectedSums.class').exists()
