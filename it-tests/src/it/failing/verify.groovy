def log = new File(basedir, 'build.log').text

assert log.contains('3 errors in the programs')
assert log =~ /lost\.11l:\[2,\d+\] .*`y`/
assert log =~ /stray\.lodge:\[2,1\] /
assert log =~ /word_count\.11l: it would become the class WordCount, as .*WordCount\.lodge does/
assert !new File(basedir, 'faults/target/generated-sources').exists()

assert log =~ /\[ERROR\] +<artifactId>loopwright-runtime<\/artifactId>/
assert !log.contains('COMPILATION ERROR')

assert log =~ /\[ERROR\] .*unclosed\.lodge:\[1,1\] /
assert log.contains('Skipping the generation of Java')
