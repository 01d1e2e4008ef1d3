namespace yy
{
