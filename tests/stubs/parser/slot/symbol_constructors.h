symbol_type(int yycode, location_type yywhere) : super_type(location_type(yywhere))
{
    yyset_kind(yycode);
}
