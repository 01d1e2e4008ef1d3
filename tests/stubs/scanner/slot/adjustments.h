yy_cp = yyl_split(yy_bp, yy_cp, 1, 1 YYL_AND_ARG);
yyl_find_captures(yy_bp, yy_cp, 0 YYL_AND_ARG);
