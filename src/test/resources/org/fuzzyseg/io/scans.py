"""Writes DICOM files with pydicom."""
from pydicom.dataset import Dataset, FileMetaDataset


def item(**elements):
    dataset = Dataset()
    dataset.update(elements)
    return dataset


def dicom(name, frames, private=(), **elements):
    """Writes frames with the axes ZYX or ZYXC."""
    bits = 8 * frames.itemsize
    dataset = item(
        SOPClassUID="1.2.840.10008.5.1.4.1.1.7",
        SOPInstanceUID="1.2.3",
        NumberOfFrames=len(frames),
        Rows=frames.shape[1],
        Columns=frames.shape[2],
        SamplesPerPixel=3 if frames.ndim == 4 else 1,
        PhotometricInterpretation="RGB" if frames.ndim == 4 else "MONOCHROME2",
        PlanarConfiguration=0,
        BitsAllocated=bits,
        BitsStored=bits,
        HighBit=bits - 1,
        PixelRepresentation=int(frames.dtype.kind == "i"),
        PixelData=frames.tobytes(),
    )
    dataset.update(elements)
    for element in private:
        dataset.add_new(*element)
    dataset.file_meta = FileMetaDataset()
    dataset.is_little_endian, dataset.is_implicit_VR = True, True
    dataset.save_as(name, write_like_original=False)
