def sources = new File(basedir, 'src/main/loopwright')
def output = new File(basedir, 'target/generated-sources/loopwright')

assert new File(output, 'old/Deleted.java').exists()
assert new File(sources, 'old/deleted.lodge').delete()
assert new File(sources, 'old_name.lodge').renameTo(new File(sources, 'new_name.lodge'))
new File(sources, 'included.mmi').text = 'output "after";\n'
new File(output, 'Handwritten.java').text = 'class Handwritten {}\n'
assert new File(output, 'Steady.java').setLastModified(1_000_000_000_000)
