yy_cp = yy_split(yy_bp, yy_cp, 1, 1, yyscanner);
yy_find_captures(yy_bp, yy_cp, 0, yyscanner);
