"""The input files of Normaliz, as its manual describes them in "The input file"."""
