if (YY_BETWEEN(yy_c, 'a', 'z')) {
    ++yy_cp;
    YY_SKIP_WHILE(YY_IN(yy_v, 'a', 'z'))
    yy_c = (unsigned char)*yy_cp;
    if (YY_BETWEEN(yy_c, 'a', 'z'))
        goto yy_use_tables;
    YY_MARK(1);
    YY_BACK_UP();
}
if (yy_c == ' ') {
    yy_c = (unsigned char)*++yy_cp;
    YY_DISCARD(2, 0);
}
