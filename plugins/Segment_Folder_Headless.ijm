// Fits one model to all images in a folder, so that their classes are comparable,
// and writes each image's results and a summary. It opens no window:
//
//   fiji --headless -macro Segment_Folder_Headless.ijm "/data/images|/data/results"
//
// Without that argument, as from the menu, it asks for the two folders.
// A second run skips the files that are finished.

folders = split(getArgument(), "|");
if (folders.length != 2) {
    folders = newArray(2);
    folders[0] = getDirectory("Choose the folder of images");
    folders[1] = getDirectory("Choose a folder for the results");
}

run("Fuzzy Segment Folder...",
    "input=[" + folders[0] + "] out=[" + folders[1] + "] mode=pooled classes=3 subfolders resume");
