#@ net.imglib2.RandomAccessibleInterval image
#@ Integer (value = 3, min = 2) classes
#@ org.fuzzyseg.scijava.FuzzySegService fuzzy
#@output net.imglib2.RandomAccessibleInterval labels

// Segments an ImageJ2 image, and prints the size of each class.
// A Dataset or ImgPlus brings its own channel and time axes, and its calibration.

result = fuzzy.segment(image, [classes: classes])
result.notes().each { println it }

table = result.classTable()
table.column("size").eachWithIndex { size, index ->
    println "Class ${index + 1}: ${size} ${table.sizeUnit()}"
}

labels = result.labels()
