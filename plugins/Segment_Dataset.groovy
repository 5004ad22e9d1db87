#@ Dataset image
#@ Integer (value = 3, min = 2) classes
#@ org.fuzzyseg.scijava.FuzzySegService fuzzy

// Segments the active image through ImageJ2, prints the size of each class and shows the labels.
// A Dataset or ImgPlus brings its own channel and time axes, and its calibration.

result = fuzzy.segment(image, [classes: classes])
result.notes().each { println it }

table = result.classTable()
table.column("size").eachWithIndex { size, index ->
    println "Class ${index + 1}: ${size} ${table.sizeUnit()}"
}

// As an output, the bare result.labels() would be shown without axes or calibration.
fuzzy.show(result, image.name)
