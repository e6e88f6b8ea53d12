using MaxNorm.Samples.Regions;

Footprint.UseSmallPages();
return await new RegionsCommand().RunAsync(args, Console.Out, Console.Error);
