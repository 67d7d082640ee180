* Writes the same study again with GNU PSPP 1.6, in the code page of Chinese Windows.
SET LOCALE='GBK'.
GET DATA /TYPE=TXT /FILE='study.csv' /ENCODING='UTF-8' /DELIMITERS=',' /QUALIFIER='"' /FIRSTCASE=2
  /VARIABLES=吸烟状况 A4 年龄 F4.1 place A12 dead F1 seen SDATE10.
MISSING VALUES 吸烟状况 place ('NA').
VALUE LABELS dead 0 'well' 1 'ill'.
SAVE OUTFILE='pspp.sav' /COMPRESSED.
