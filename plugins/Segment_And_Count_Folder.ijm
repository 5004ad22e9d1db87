// Segments each image in a folder, and counts the objects of its brightest class.
// Writes NAME-labels.tif for each image, and counts.csv.
// It asks for the two folders, unless its argument gives them as INPUT|OUTPUT.

classes = 3;
smallestObject = 20; // in pixels

folders = split(getArgument(), "|");
if (folders.length == 2) {
    input = folders[0] + File.separator;
    output = folders[1] + File.separator;
} else {
    input = getDirectory("Choose the folder of images");
    output = getDirectory("Choose a folder for the results");
}
File.makeDirectory(output);

setBatchMode(true);
counts = "image,objects\n";
files = Array.sort(getFileList(input));
for (i = 0; i < files.length; i++) {
    if (matches(toLowerCase(files[i]), "[^.].*\\.(tif|tiff|png|jpg)")) {
        counts += "\"" + files[i] + "\"," + countObjects(files[i]) + "\n";
    }
}
File.saveString(counts, output + "counts.csv");
setBatchMode(false);

function countObjects(file) {
    open(input + file);
    source = getImageID();
    run("Fuzzy Segment...", "classes=" + classes + " outputs=labels");
    // The label image is now in front. Classes run from dark to bright.
    saveAs("Tiff", output + getTitle() + ".tif");
    setThreshold(classes, classes);
    before = nResults;
    run("Analyze Particles...", "size=" + smallestObject + "-Infinity pixel display stack");
    close();
    selectImage(source);
    close();
    return nResults - before;
}
