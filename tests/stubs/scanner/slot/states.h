if (YYL_BETWEEN(yyl_c, 'a', 'z')) {
    YYL_LOOP_MANY(YYL_BETWEEN(yyl_c, 'a', 'z'), YYL_WHILE(YYL_IN(yyl_v, 'a', 'z')))
    YYL_LOOK_UP(0, 0, 2, 1UL, 1);
    YYL_MARK(1);
    YYL_BACK_UP();
}
YYL_TRY_LONE_SPACE(YYL_DISCARD(2, 0), yyl_use_tables)
