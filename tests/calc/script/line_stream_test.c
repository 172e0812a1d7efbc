// Encodings, line ends, and input that is no script.
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "calc/script/line_stream.h"
#include "tests/support/test.h"

// The lines, each followed by |, and then any complaint.
static char *read_all(int descriptor, BeforeWaiting *before_waiting) {
    char *all = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&all, &size);
    LineStream *lines = line_stream_open(descriptor, before_waiting);
    Text line;
    Diagnostic diagnostic;
    LineStreamStatus status = STREAM_MORE;
    while ((status = line_stream_next(lines, &line, &diagnostic)) == STREAM_MORE) {
        fwrite(line.start, 1, text_length(line), stream);
        fputc('|', stream);
    }
    if (status != STREAM_END) {
        fprintf(stream, "%zu: %s", line_stream_number(lines),
                status == STREAM_UNREADABLE ? "unreadable" : diagnostic.cause);
    }
    line_stream_close(lines);
    fclose(stream);
    return all;
}

static char *read_as_file(Text bytes) {
    FILE *file = tmpfile();
    fwrite(bytes.start, 1, text_length(bytes), file);
    rewind(file);
    char *all = read_all(fileno(file), NULL);
    fclose(file);
    return all;
}

static Text unsent;
static size_t portion;
static int ends[2];

static bool send_a_portion(void) {
    if (unsent.start < unsent.end) {
        unsent.start += write(ends[1], unsent.start, portion);
        portion = 1;
    }
    if (unsent.start == unsent.end) {
        close(ends[1]);
        ends[1] = -1;
    }
    return true;
}

// A byte at a time, after the four that tell the encoding.
static char *read_as_trickle(Text bytes) {
    assert_int_equal(pipe(ends), 0);
    unsent = bytes;
    portion = text_length(bytes) < 4 ? text_length(bytes) : 4;
    char *all = read_all(ends[0], send_a_portion);
    close(ends[0]);
    close(ends[1]);
    return all;
}

static void check(Text bytes, const char *expected) {
    char *const readings[] = {read_as_file(bytes), read_as_trickle(bytes)};
    for (size_t i = 0; i < 2; i++) {
        assert_string_equal(readings[i], expected);
        free(readings[i]);
    }
}

#define CHECK(literal, expected)                                                                   \
    do {                                                                                           \
        static const char bytes[] = literal;                                                       \
        check((Text){bytes, bytes + sizeof bytes - 1}, expected);                                  \
    } while (0)

TEST(lines_end_in_any_way) {
    CHECK("", "");
    CHECK("1\n2\n\n3", "1|2||3|");
    CHECK("1\r\n2\r\n\r\n", "1|2||");
    CHECK("1\r2\r\r3\r", "1|2||3|");
    CHECK("1\xC2\x85"
          "2\u20283\u2029",
          "1|2|3|");
}

TEST(a_byte_order_mark_tells_the_encoding) {
    CHECK("\xEF\xBB\xBF√4\n", "√4|");
    CHECK("\xFF\xFE\x1A\x22"
          "4\0\r\0\n\0"
          "5\0",
          "√4|5|");
    CHECK("\xFE\xFF\x22\x1A\0"
          "4\0\n",
          "√4|");
    CHECK("\xFF\xFE\0\0"
          "4\0\0\0\n\0\0\0",
          "4|");
    CHECK("\xFF\xFE#\0\x3D\xD8\x00\xDE\n\0", "#\U0001F600|");
    CHECK("\xFF\xFE", "");
}

TEST(utf16_needs_no_mark) {
    CHECK("2\0\xD7\0"
          "3\0\n\0",
          "2×3|");
    CHECK("\0"
          "2\0\xD7\0"
          "3\0\n",
          "2×3|");
    CHECK("7\0", "7|");
}

TEST(what_is_not_utf8_is_windows_1252) {
    CHECK("6\xD7"
          "7\xF7"
          "2\xB2\n1\xA0"
          "000\x96"
          "1 # 5\x80\n√4\n",
          "6×7÷2²|1\u00A0000–1 # 5€|√4|");
    CHECK("12 # \x81\n", "12 # \x81|");
}

TEST(broken_utf16_ends_the_script) {
    CHECK("\xFF\xFE"
          "1\0\n\0"
          "2\0\x00\xDC",
          "1|2: this cannot be read as UTF-16LE");
    CHECK("\xFF\xFE"
          "1\0\n\0"
          "2\0"
          "3",
          "1|2: this cannot be read as UTF-16LE");
}

TEST(binary_data_ends_the_script) {
    CHECK("1+1\n\x7F"
          "ELF\2\1\1\0\0\0",
          "1+1|2: this is binary data, not a script");

    const int zeros = open("/dev/zero", O_RDONLY);
    char *all = read_all(zeros, NULL);
    assert_string_equal(all, "1: this is binary data, not a script");
    free(all);
    close(zeros);
}

TEST(one_stray_nul_does_not) {
    static const char bytes[] = "2\0+3\n4\n";
    char *all = read_as_file((Text){bytes, bytes + sizeof bytes - 1});
    assert_memory_equal(all, "2\0+3|4|", sizeof bytes);
    free(all);
}

TEST(a_line_may_hold_one_mebibyte) {
    static char bytes[LONGEST_LINE + 3];
    memset(bytes, '\xD7', sizeof bytes);
    bytes[LONGEST_LINE] = '\r';
    char *all = read_as_file((Text){bytes, bytes + sizeof bytes});
    assert_string_equal(all + LONGEST_LINE * strlen("×"), "|××|");
    free(all);

    bytes[LONGEST_LINE] = '1';
    bytes[LONGEST_LINE + 1] = '\n';
    all = read_as_file((Text){bytes, bytes + sizeof bytes});
    assert_string_equal(all, "1: the line is too long: the limit is 1 MiB");
    free(all);
}

TEST(a_folder_is_unreadable) {
    const int folder = open(".", O_RDONLY);
    char *all = read_all(folder, NULL);
    assert_string_equal(all, "1: unreadable");
    free(all);
    close(folder);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lines_end_in_any_way),
        cmocka_unit_test(a_byte_order_mark_tells_the_encoding),
        cmocka_unit_test(utf16_needs_no_mark),
        cmocka_unit_test(what_is_not_utf8_is_windows_1252),
        cmocka_unit_test(broken_utf16_ends_the_script),
        cmocka_unit_test(binary_data_ends_the_script),
        cmocka_unit_test(one_stray_nul_does_not),
        cmocka_unit_test(a_line_may_hold_one_mebibyte),
        cmocka_unit_test(a_folder_is_unreadable),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
