typedef int YYSTYPE;
