/** Downloads data files over HTTP, honouring proxy settings. */
package io.inksieve.data.download;
