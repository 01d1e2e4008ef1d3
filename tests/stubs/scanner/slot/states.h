if (YY_BETWEEN(yy_c, 'a', 'z')) {
    YY_PASS_MANY(YY_BETWEEN(yy_c, 'a', 'z'), YY_WHILE(YY_IN(yy_v, 'a', 'z')))
    YY_LOOK_UP(0, 0, 2, 1UL, 1);
    YY_MARK(1);
    YY_BACK_UP();
}
if (yy_c == ' ') {
    yy_c = (unsigned char)*++yy_cp;
    YY_DISCARD(2, 0);
}
