static const unsigned char yychoices[] = {7, 6, 2};
static const unsigned char yyrule_code[] = {0, 2, 1};
static const unsigned char yyrule_dprec[] = {0, 1, 2};
static const unsigned char yyrule_merger[] = {0, 1, 1};
#define YYPREDICATE_REACH 1
