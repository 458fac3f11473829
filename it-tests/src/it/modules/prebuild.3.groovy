// Lines that only move the program down leave its Java as it is.
def program = new File(basedir, 'src/main/loopwright/com/acme/money.11l')
program.setText(program.getText('UTF-8').replace('F split', '\n\nF split'), 'UTF-8')
return true
