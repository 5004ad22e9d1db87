// Counts and measures the objects in each image of a folder; touching ones are split.
// Writes counts.csv, objects.csv with a row for each object, report.html to check them by eye,
// and each image's classes and numbered objects.
// It asks for the two folders, unless its argument gives them as INPUT|OUTPUT.

// Add others, such as find=dark-spots, min-size=20 or exclude-edges=true.
settings = "classes=auto";

folders = split(getArgument(), "|");
if (folders.length == 2) {
    input = folders[0] + File.separator;
    output = folders[1] + File.separator;
} else {
    input = getDirectory("Choose the folder of images");
    output = getDirectory("Choose a folder for the results");
}
File.makeDirectory(output);

run("Fuzzy Segment Folder...", settings + " input=[" + input + "] out=[" + output + "]"
    + " outputs=labels,objects,report overwrite=true");

counts = "image,objects\n";
files = Array.sort(getFileList(input));
for (i = 0; i < files.length; i++) {
    if (matches(toLowerCase(files[i]), "[^.].*\\.(tif|tiff|png|jpg)")) {
        counts = counts + asText(files[i]) + "," + countOf(files[i]) + "\n";
    }
}
File.saveString(counts, output + "counts.csv");

// The rows of an image's own table. Without one the cell is empty, and summary.csv says why.
function countOf(file) {
    table = output + replace(file, "(?i)(\\.ome)?\\.[a-z]+$", "") + "-objects.csv";
    if (!File.exists(table)) {
        return "";
    }
    rows = split(File.openAsString(table), "\r\n");
    return "" + (rows.length - 1);
}

// A quoted cell, which a spreadsheet will not run as a formula.
function asText(name) {
    if (matches(name, "(?s)\\s*[-=+@].*")) {
        name = "'" + name;
    }
    return "\"" + replace(name, "\"", "\"\"") + "\"";
}
