namespace MaxNorm.Samples;

/// <summary>The part of a file that the user has asked for. The default is all of it, as the file describes it.</summary>
/// <param name="Channel">The one channel to read, counted from 1.</param>
/// <param name="AsSlices">Whether the pages are slices, whatever the file calls them.</param>
/// <param name="Mask">A raster of the same shape, which is 0 at the cells to leave out.</param>
public readonly record struct Selection(int? Channel = null, bool AsSlices = false, Raster? Mask = null);
