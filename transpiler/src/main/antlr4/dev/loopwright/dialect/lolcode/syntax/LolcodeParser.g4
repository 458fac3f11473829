// LOLCODE 1.2 and 1.3 with the foreach proposal. By the time tokens arrive here, every statement
// ends in one NEWLINE, and the MKAYs and IM OUTTA YRs that a program may leave out are filled in.
parser grammar LolcodeParser;

options { tokenVocab = LolcodeLexer; }

@header {
import java.util.Map;
}

@members {
/** How many arguments each function that is called by its bare name takes. */
Map<String, Integer> arities = Map.of();
}

program : 'HAI' NEWLINE block 'KTHXBYE' NEWLINE EOF;

block : (statement NEWLINE)*;

statement
  : 'CAN HAS' NAME '?'?                                                          # import_
  | ('VISIBLE' | 'INVISIBLE') (expression 'AN'?)+ '!'?                           # print
  | 'GIMMEH' reference                                                           # input
  | 'O RLY' '?' NEWLINE ('YA RLY' NEWLINE yes=block)? mebbe*
    ('NO WAI' NEWLINE no=block)? 'OIC'                                           # conditional
  | 'WTF' '?' NEWLINE omg+ ('OMGWTF' NEWLINE otherwise=block)? 'OIC'             # switch_
  | 'IM IN YR' NAME step guard? NEWLINE block loopEnd                            # countingLoop
  | 'IM IN YR' label=expression ('EATIN UR' target=NAME)? guard? NEWLINE
    block loopEnd                                                                # labelLoop
  | 'GTFO' (NAME | 'IT')?                                                        # leave
  | 'WHATEVER'                                                                   # nextPass
  | ('HOW IZ' | 'HOW DUZ') owner=reference name=part
    ('YR' parameters+=part (('AN YR' | 'AN' | 'YR') parameters+=part)*)? NEWLINE
    block 'IF U SAY SO'                                                          # function
  | 'FOUND YR' expression                                                        # found
  | 'O HAI IM' name=part ('IM LIEK' prototype=reference)? NEWLINE block 'KTHX'   # object
  | subject=expression predicate?                                                # sentence
  ;

// What is said of the variable or BUKKIT that starts a statement.
predicate
  : 'R' expression                                                               # assignment
  | 'IS NOW A' type                                                              # recast
  | 'HAS A' name=part
    ('ITZ' expression | 'ITZ A' type | 'ITZ LIEK A' prototype=reference)?        # declaration
  ;

mebbe : 'MEBBE' expression NEWLINE block;

omg : 'OMG' literal NEWLINE block;

step
  : ('UPPIN' | 'NERFIN') 'YR' counter=NAME
  | owner=reference 'IZ' callee=reference 'YR' counter=NAME 'MKAY'
  | bareCallee=(NAME | FUNCTION) 'YR' counter=NAME
  ;

guard : ('TIL' | 'WILE') expression;

loopEnd : 'IM OUTTA YR' (NAME | FUNCTION | 'IT');

expression
  : literal                                                                      # constant
  | 'IT'                                                                         # it
  | reference ('IZ' callee=reference
    ('YR' expression ('AN YR' expression)*)? 'MKAY')?                            # named
  | FUNCTION arguments[arities.getOrDefault($FUNCTION.text, 0)]                  # bareCall
  | operator=('SUM OF' | 'DIFF OF' | 'PRODUKT OF' | 'QUOSHUNT OF' | 'MOD OF'
    | 'BIGGR OF' | 'SMALLR OF' | 'BOTH OF' | 'EITHER OF' | 'WON OF'
    | 'BOTH SAEM' | 'DIFFRINT') expression 'AN'? expression                      # binary
  | operator=('ALL OF' | 'ANY OF' | 'SMOOSH') expression ('AN'? expression)* 'MKAY'  # variadic
  | 'NOT' expression                                                             # not
  | 'MAEK' expression 'A'? type                                                  # cast
  | 'I DUZ' expression                                                           # shell
  ;

arguments[int count]
  : {$count > 0}? ('AN YR' | 'AN' | 'YR')? expression arguments[$count - 1]
  | {$count == 0}?
  ;

reference : part ('\'Z' part)*;

part : NAME | 'SRS' expression;

literal : INTEGER | DECIMAL | STRING | 'WIN' | 'FAIL' | 'NOOB';

type : 'NOOB' | 'TROOF' | 'NUMBR' | 'NUMBAR' | 'YARN' | 'BUKKIT';
