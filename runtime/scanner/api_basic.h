/* The functions and variables whose types the user's first section cannot change. */
#if YYL_WITH_CLASS
void *yyalloc(yy_size_t yyl_size);
void *yyrealloc(void *yyl_memory, yy_size_t yyl_size);
void yyfree(void *yyl_memory);
#else
#if !YYL_WITH_REENTRANT
#if YYL_WITH_ARRAY
extern char yytext[];
#else
extern char *yytext;
#endif
extern int yyleng;
extern int yylineno;
extern int yy_flex_debug;
extern FILE *yyin, *yyout;

#endif
YY_BUFFER_STATE yy_create_buffer(FILE *yyl_file, int yyl_size YYL_AND_PARAM);
void yy_delete_buffer(YY_BUFFER_STATE yyl_buffer YYL_AND_PARAM);
void yy_flush_buffer(YY_BUFFER_STATE yyl_buffer YYL_AND_PARAM);
void yy_switch_to_buffer(YY_BUFFER_STATE yyl_buffer YYL_AND_PARAM);
void yypush_buffer_state(YY_BUFFER_STATE yyl_buffer YYL_AND_PARAM);
void yypop_buffer_state(YYL_PARAM);
void yyrestart(FILE *yyl_file YYL_AND_PARAM);
#if YYL_WITH_SCAN_BUFFER
YY_BUFFER_STATE yy_scan_buffer(char *yyl_base, yy_size_t yyl_size YYL_AND_PARAM);
#endif
#if YYL_WITH_SCAN_BYTES
YY_BUFFER_STATE yy_scan_bytes(const char *yyl_bytes, int yyl_length YYL_AND_PARAM);
#endif
#if YYL_WITH_SCAN_STRING
YY_BUFFER_STATE yy_scan_string(const char *yyl_string YYL_AND_PARAM);
#endif

void *yyalloc(yy_size_t yyl_size YYL_AND_PARAM);
void *yyrealloc(void *yyl_memory, yy_size_t yyl_size YYL_AND_PARAM);
void yyfree(void *yyl_memory YYL_AND_PARAM);
#endif
