/* For a scanner's first section: reads as many bytes at a time as CHUNK in the environment says. */
static int read_chunk(char *into, int room)
{
    const char *chunk = getenv("CHUNK");
    const int wanted = chunk && atoi(chunk) < room ? atoi(chunk) : room;

    return (int)fread(into, 1, (size_t)wanted, stdin);
}

#define YY_INPUT(into, count, room) ((count) = read_chunk((into), (room)))
