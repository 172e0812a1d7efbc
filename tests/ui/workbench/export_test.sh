#!/bin/bash
# c64calc export
# shellcheck source=tests/ui/workbench/harness.sh
. "$(dirname "$0")/harness.sh"

test_the_files_are_whole_and_work() {
    ends_with 0 c64calc export new/folder/
    ends_with 0 env LC_ALL=C ls new/folder
    printed basic.bin c64calc.d64 c64calc.prg c64float.inc kernal.bin
    cmp new/folder/c64float.inc "$source_root/roms/c64float.inc"
    gives 42 --roms new/folder '6*7'
    ends_with 1 c64calc run new/folder/c64calc.prg --max-cycles 9000000
    said 'still running'
    ends_with 0 c64calc export new/folder
}

test_the_disk_is_the_one_that_cc1541_makes() {
    command -v cc1541 >/dev/null || skip "cc1541 is not installed"
    ends_with 0 c64calc export .
    ends_with 0 cc1541 -q -n c64calc -f c64calc -w c64calc.prg judge.d64
    ends_with 0 cmp c64calc.d64 judge.d64
}

test_other_images_are_kept_unless_forced() {
    echo precious >kernal.bin
    refuses './kernal.bin is already there, and differs; --force replaces it' export .
    ends_with 0 sh -c 'cat ./*'
    printed precious
    ends_with 0 c64calc export . --force
    gives 42 --roms . '6*7'
}

test_a_place_that_cannot_be_written_is_named() {
    touch file
    refuses 'file is not a folder' export file/folder
    mkdir -p folder/basic.bin
    refuses 'cannot write folder/basic.bin: Is a directory' export folder --force
    ends_with 0 ls folder
    printed basic.bin
    refuses 'export takes one folder' export
    refuses 'export takes one folder' export ''
}

run_tests
