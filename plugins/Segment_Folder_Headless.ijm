// Fits one model to all images in a folder, so that their classes are comparable,
// and writes each image's results and a summary. It opens no window:
//
//   fiji --headless -macro Segment_Folder_Headless.ijm "/data/images|/data/results"
//
// A second run skips the files that are finished.

folders = split(getArgument(), "|");
if (folders.length != 2) {
    print("Give the two folders as the macro's argument: INPUT|OUTPUT");
    exit;
}

run("Fuzzy Segment Folder...",
    "input=[" + folders[0] + "] out=[" + folders[1] + "] mode=pooled classes=3 subfolders resume");
