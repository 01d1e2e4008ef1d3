#if !YYS_REENTRANT
#if YYS_ARRAY
extern char yytext[];
#else
extern char *yytext;
#endif
extern int yyleng;
extern int yylineno;
extern int yy_flex_debug;
extern FILE *yyin, *yyout;

#endif
YY_BUFFER_STATE yy_create_buffer(FILE *yy_file, int yy_size YY_AND_PARAM);
void yy_delete_buffer(YY_BUFFER_STATE yy_buffer YY_AND_PARAM);
void yy_flush_buffer(YY_BUFFER_STATE yy_buffer YY_AND_PARAM);
void yy_switch_to_buffer(YY_BUFFER_STATE yy_buffer YY_AND_PARAM);
void yypush_buffer_state(YY_BUFFER_STATE yy_buffer YY_AND_PARAM);
void yypop_buffer_state(YY_PARAM);
void yyrestart(FILE *yy_file YY_AND_PARAM);
#if YYS_SCAN_BUFFER
YY_BUFFER_STATE yy_scan_buffer(char *yy_base, yy_size_t yy_size YY_AND_PARAM);
#endif
#if YYS_SCAN_BYTES
YY_BUFFER_STATE yy_scan_bytes(const char *yy_bytes, int yy_length YY_AND_PARAM);
#endif
#if YYS_SCAN_STRING
YY_BUFFER_STATE yy_scan_string(const char *yy_string YY_AND_PARAM);
#endif

void *yyalloc(yy_size_t yy_size YY_AND_PARAM);
void *yyrealloc(void *yy_memory, yy_size_t yy_size YY_AND_PARAM);
void yyfree(void *yy_memory YY_AND_PARAM);
