#include "common/json.h"
#include "tests/unit/lsp/client.h"
#include "tests/unit/suite.h"

#include <string.h>

static const Json *read_json(const char *text, Arena *arena)
{
    const char *problem = NULL;
    return json_read(text, strlen(text), arena, &problem);
}

START_TEST(only_json_is_read)
{
    static const char *const faulty[] = {"",          "{",  "[1,]", "{\"a\"}", "{a:1}",  "01",
                                         "1.",        "-",  "nul",  "1 2",     "\"\n\"", "\"\\x\"",
                                         "\"\\u12\"", "\"", "[}",   "'a'"};
    Arena *arena = arena_create();
    for (int i = 0; i < COUNT_OF(faulty); i++)
        ck_assert_msg(!read_json(faulty[i], arena), "%s", faulty[i]);
    Text deep = text_create(arena);
    text_repeat(&deep, '[', 600000);
    text_repeat(&deep, ']', 600000);
    ck_assert_ptr_null(read_json(deep.bytes, arena));

    const Json *value =
        read_json(" {\"a\": {\"b\": -1.2e1, \"c\": [true, null]}, \"big\": 1e99,\r\n"
                  "\"s\": \"\\\"\\n\\u00e9\\ud83d\\ude00\\ud83d!\", \"nul\": \"a\\u0000\"}",
                  arena);
    int number = 0;
    ck_assert(json_find_int(value, "a.b", &number) && number == -12);
    ck_assert(!json_find_int(value, "big", &number));
    ck_assert_int_eq(json_find(value, "a.c")->parts.count, 2);
    ck_assert_str_eq(json_find_string(value, "s"), "\"\né😀\xEF\xBF\xBD!");
    ck_assert_int_eq(json_find(value, "nul")->text.length, 2);
    ck_assert_ptr_null(json_find_string(value, "nul"));
    arena_destroy(arena);
}
END_TEST

START_TEST(what_is_written_is_json_in_utf8)
{
    Arena *arena = arena_create();
    Text out = text_create(arena);
    json_begin_object(&out, NULL);
    json_add_string(&out, "a:", "\"\\\t\n\xE9é[");
    json_begin_array(&out, "b");
    json_add_number(&out, NULL, -1);
    json_add_literal(&out, NULL, "null");
    json_end_array(&out);
    json_end_object(&out);
    ck_assert_str_eq(out.bytes, "{\"a:\":\"\\\"\\\\\\u0009\\n\\ufffdé[\",\"b\":[-1,null]}");
    arena_destroy(arena);
}
END_TEST

/* Bodies as they are, and a fault as ! or, for the size, as +. */
static const char *frames_of(const char *input, size_t piece, Arena *arena)
{
    FrameReader reader = frame_reader_create(arena);
    Text out = text_create(arena);
    for (size_t at = 0; at < strlen(input); at += piece) {
        frame_reader_add(&reader, input + at, strnlen(input + at, piece));
        for (Frame frame; (frame = frame_reader_next(&reader)).kind != FRAME_INCOMPLETE;) {
            if (frame.kind == FRAME_WHOLE)
                text_format(&out, "<%.*s>", (int)frame.length, frame.body);
            else
                text_add(&out, frame.kind == FRAME_OVERSIZED ? "+" : "!");
        }
    }
    return out.bytes;
}

#define GOOD "Content-Length: 2\r\n\r\n{}"

START_TEST(the_next_message_is_found_after_any_fault)
{
    Arena *arena = arena_create();
    const char *const cases[][2] = {
        {GOOD GOOD, "<{}><{}>"},
        {"Content-Type: x; charset=utf-8\r\ncontent-length:1\r\n\r\n1\r\n" GOOD, "<1><{}>"},
        {"Content-Length: 0\r\n\r\n" GOOD, "<><{}>"},
        {"Content-Length: -2\r\n\r\n{}" GOOD, "!<{}>"},
        {"Content-Length: 2x\r\n\r\n{}" GOOD, "!<{}>"},
        {"Content-Type: x\r\n\r\n{}" GOOD, "!<{}>"},
        {"Content-Length: 1\r\n\r\n[1]" GOOD, "<[>!<{}>"},
        {"Content-Length: 33554433\r\n\r\n\"Content-Length: 1\\r\\n\"" GOOD, "+<{}>"},
        {"Content-Length: 99999999999999999999999\r\n\r\n" GOOD, "+<{}>"},
        {arena_format(arena, "X: %9000d\r\n" GOOD, 1), "!<{}>"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++)
        for (size_t piece = 1; piece < 20000; piece *= 3)
            ck_assert_str_eq(frames_of(cases[i][0], piece, arena), cases[i][1]);
    arena_destroy(arena);
}
END_TEST

/* Each character of a random text is where a plain count of lines and units puts it. */
START_TEST(positions_are_those_of_the_editor)
{
    static const struct {
        const char *bytes;
        int units; /* 0 for a line end */
    } pieces[] = {{"a", 1},    {"\t", 1}, {"é", 1},    {"€", 1}, {"😀", 2},
                  {"\xFF", 1}, {"\n", 0}, {"\r\n", 0}, {"\r", 0}};
    Random random = {20};
    for (int round = 0; round < 2000; round++) {
        Arena *arena = arena_create();
        Text text = text_create(arena);
        EditorPosition at = {0, random_below(&random, 2)};
        text_add(&text, at.character ? "\xEF\xBB\xBF" : "");
        enum { MOST = 12 };
        struct {
            EditorPosition position;
            size_t in_editor;
            int in_source;
        } places[MOST + 1] = {{at, text.length, 0}};
        const int count = random_below(&random, MOST + 1);
        for (int i = 1; i <= count; i++) {
            int piece = random_below(&random, COUNT_OF(pieces));
            piece = pieces[piece].bytes[0] == '\n' && ends_with(text.bytes, "\r") ? 0 : piece;
            const int units = pieces[piece].units;
            text_add(&text, pieces[piece].bytes);
            at = units ? (EditorPosition){at.line, at.character + units}
                       : (EditorPosition){at.line + 1, 0};
            places[i].position = at;
            places[i].in_editor = text.length;
            places[i].in_source =
                places[i - 1].in_source + (units ? (int)strlen(pieces[piece].bytes) : 1);
        }
        const PositionMap map = position_map_of("t", &text, arena);
        for (int i = 0; i <= count; i++) {
            const EditorPosition found = editor_position(&map, places[i].in_source);
            ck_assert(!precedes(found, places[i].position) &&
                      !precedes(places[i].position, found) &&
                      source_offset(&map, found) == places[i].in_source &&
                      editor_offset(&text, found) == places[i].in_editor);
        }
        ck_assert_int_eq(source_offset(&map, (EditorPosition){at.line, 99}),
                         places[count].in_source);
        ck_assert_int_eq(editor_offset(&text, (EditorPosition){99, 0}), text.length);
        arena_destroy(arena);
    }
}
END_TEST

static int error_of(const Json *message)
{
    int code = 0;
    ck_assert(json_find_int(message, "error.code", &code));
    return code;
}

/* No request here gets as far as the language. */
static const Language no_language = {"tool", "[]"};

START_TEST(a_faulty_request_gets_the_error_that_the_protocol_names)
{
    Client *client = client_create(&no_language);
    ck_assert_int_eq(error_of(client_send(client, "\"id\":1,")), RPC_PARSE_ERROR);
    ck_assert_int_eq(error_of(client_send(client, "\"id\":1")), RPC_INVALID_REQUEST);
    ck_assert_int_eq(error_of(client_send(client, "\"id\":[],\"method\":\"x\"")),
                     RPC_INVALID_REQUEST);
    ck_assert_int_eq(error_of(client_send(client, "\"id\":1,\"method\":\"initialize\"")),
                     RPC_INVALID_REQUEST);
    const Json *unknown = client_send(client, "\"id\":\"a\\\"\",\"method\":\"$/x\"");
    ck_assert_int_eq(error_of(unknown), RPC_METHOD_NOT_FOUND);
    ck_assert_str_eq(json_find_string(unknown, "id"), "a\"");
    ck_assert_ptr_null(client_send(client, "\"method\":\"$/x\""));
    ck_assert_ptr_null(client_send(client, "\"id\":1,\"result\":null"));

    ck_assert_int_eq(error_of(client_ask(client, "hover", "")), RPC_INVALID_PARAMS);
    client_open(client, "text");
    ck_assert_int_eq(error_of(client_ask(client, "rename", "")), RPC_INVALID_PARAMS);
    client->cursor.line = -1;
    ck_assert_int_eq(error_of(client_ask(client, "hover", "")), RPC_INVALID_PARAMS);

    ck_assert_ptr_nonnull(
        json_find(client_send(client, "\"id\":1,\"method\":\"shutdown\""), "result"));
    ck_assert_int_eq(error_of(client_ask(client, "hover", "")), RPC_INVALID_REQUEST);
    client->session.state = SESSION_NEW;
    ck_assert_int_eq(error_of(client_ask(client, "hover", "")), RPC_SERVER_NOT_INITIALIZED);
    client_destroy(client);
}
END_TEST

#define CHANGE(changes)                                                                          \
    "\"method\":\"textDocument/didChange\",\"params\":{\"textDocument\":{\"uri\":\"file:///t\"," \
    "\"version\":2},\"contentChanges\":[" changes "]}"
#define RANGE(line, from, to)                                                                    \
    "\"range\":{\"start\":{\"line\":" #line ",\"character\":" #from "},\"end\":{\"line\":" #line \
    ",\"character\":" #to "}}"

START_TEST(changes_apply_in_order_and_a_lost_one_closes_the_document)
{
    Client *client = client_create(&no_language);
    client_open(client, "a\r\n😀bc\r\n");
    client_send(client, CHANGE("{" RANGE(1, 2, 3) ",\"text\":\"\\nx\"},{" RANGE(
                            2, 2, 9) ",\"text\":\"!\"}"));
    ck_assert_str_eq(client->session.documents.items[0]->text.bytes, "a\r\n😀\nxc!\r\n");
    client_send(client, CHANGE("{\"text\":\"new\"}"));
    ck_assert_str_eq(client->session.documents.items[0]->text.bytes, "new");
    client_send(client, CHANGE("{" RANGE(0, 2, 1) ",\"text\":\"\"}"));
    ck_assert_int_eq(client->session.documents.count, 0);
    client_destroy(client);
}
END_TEST

START_TEST(a_request_that_waits_for_a_check_ends_with_an_edit_or_a_cancellation)
{
    Client *client = client_create(&no_language);
    client_open(client, "text");
    ck_assert_ptr_null(client_ask(client, "codeAction", ""));
    ck_assert_int_eq(error_of(client_send(client, CHANGE("{\"text\":\"new\"}"))),
                     RPC_CONTENT_MODIFIED);
    ck_assert_ptr_null(client_ask(client, "codeAction", ""));
    ck_assert_int_eq(
        error_of(client_send(client, "\"method\":\"$/cancelRequest\",\"params\":{\"id\":1}")),
        RPC_REQUEST_CANCELLED);
    ck_assert_int_eq(client->session.pending.count, 0);
    client_destroy(client);
}
END_TEST

START_TEST(findings_that_cannot_be_read_end_the_check_with_a_message)
{
    Client *client = client_create(&no_language);
    client_open(client, "text");
    session_accept_findings(&client->session, client->session.documents.items[0], "{\n", 2);
    ASSERT_CONTAINS(client->session.out.bytes, "the check of this file stopped short");
    ck_assert_ptr_null(session_unchecked(&client->session));
    client_destroy(client);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("protocol", only_json_is_read, what_is_written_is_json_in_utf8,
                    the_next_message_is_found_after_any_fault, positions_are_those_of_the_editor,
                    a_faulty_request_gets_the_error_that_the_protocol_names,
                    changes_apply_in_order_and_a_lost_one_closes_the_document,
                    a_request_that_waits_for_a_check_ends_with_an_edit_or_a_cancellation,
                    findings_that_cannot_be_read_end_the_check_with_a_message);
}
