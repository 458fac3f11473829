lexer grammar LolcodeLexer;

// The name of a function from HOW DUZ I, which is called without I IZ.
tokens { FUNCTION }

LINE_COMMENT : 'BTW' ~'\n'*;
BLOCK_COMMENT : 'OBTW' .*? 'TLDR';
CONTINUATION : ('...' | '\u2026') [ \t]* '\n';
SPACE : [ \t\f\u000B]+ -> skip;
NEWLINE : '\n' | ',';

BANG : '!';
QUESTION : '?';
SLOT : '\'Z';

DECIMAL : '-'? [0-9]+ '.' [0-9]+;
INTEGER : '-'? [0-9]+;
STRING : '"' (':' ~'\n' | ~[:"\n])* '"';
UNCLOSED_STRING : '"' (':' ~'\n' | ~[:"\n])*;
NAME : [A-Za-z] [A-Za-z0-9_]*;
STRAY : .;

// The lexer never enters this mode. Most keywords are phrases whose words are ordinary names on
// their own, and may be split over lines, so Keywords finds them in the stream of names.
mode KEYWORDS;

HAI : 'HAI';
KTHXBYE : 'KTHXBYE';
CAN_HAS : 'CAN HAS';

HAS_A : 'HAS A';
ITZ_LIEK_A : 'ITZ LIEK A';
ITZ_A : 'ITZ A';
ITZ : 'ITZ';
R : 'R';
IS_NOW_A : 'IS NOW A';
SRS : 'SRS';
IT : 'IT';

VISIBLE : 'VISIBLE';
INVISIBLE : 'INVISIBLE';
GIMMEH : 'GIMMEH';
I_DUZ : 'I DUZ';

O_RLY : 'O RLY';
YA_RLY : 'YA RLY';
MEBBE : 'MEBBE';
NO_WAI : 'NO WAI';
OIC : 'OIC';
WTF : 'WTF';
OMG : 'OMG';
OMGWTF : 'OMGWTF';

IM_IN_YR : 'IM IN YR';
IM_OUTTA_YR : 'IM OUTTA YR';
UPPIN : 'UPPIN';
NERFIN : 'NERFIN';
EATIN_UR : 'EATIN UR';
TIL : 'TIL';
WILE : 'WILE';
GTFO : 'GTFO';
WHATEVER : 'WHATEVER';

HOW_IZ : 'HOW IZ';
HOW_DUZ : 'HOW DUZ';
IF_U_SAY_SO : 'IF U SAY SO';
FOUND_YR : 'FOUND YR';
IZ : 'IZ';
AN_YR : 'AN YR';
YR : 'YR';
AN : 'AN';
MKAY : 'MKAY';

O_HAI_IM : 'O HAI IM';
IM_LIEK : 'IM LIEK';
KTHX : 'KTHX';

SUM_OF : 'SUM OF';
DIFF_OF : 'DIFF OF';
PRODUKT_OF : 'PRODUKT OF';
QUOSHUNT_OF : 'QUOSHUNT OF';
MOD_OF : 'MOD OF';
BIGGR_OF : 'BIGGR OF';
SMALLR_OF : 'SMALLR OF';
BOTH_OF : 'BOTH OF';
EITHER_OF : 'EITHER OF';
WON_OF : 'WON OF';
BOTH_SAEM : 'BOTH SAEM';
DIFFRINT : 'DIFFRINT';
NOT : 'NOT';
ALL_OF : 'ALL OF';
ANY_OF : 'ANY OF';
SMOOSH : 'SMOOSH';
MAEK : 'MAEK';
A : 'A';

WIN : 'WIN';
FAIL : 'FAIL';
NOOB : 'NOOB';
TROOF : 'TROOF';
NUMBR : 'NUMBR';
NUMBAR : 'NUMBAR';
YARN : 'YARN';
BUKKIT : 'BUKKIT';
