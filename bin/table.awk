# Aligns tab-separated text, which is named twice: once to measure, once to print.
# A row with one cell is a title or a note, and sets no width.
{ sub(/\t+$/, "") }
NR == FNR {
  for (i = 1; NF > 1 && i <= NF; i++) if (length($i) > width[i]) width[i] = length($i)
  next
}
{
  for (i = 1; i < NF; i++) printf "%-" (width[i] + 2) "s", $i
  print $NF
}
