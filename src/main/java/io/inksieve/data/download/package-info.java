/** Downloads data files over HTTP, through proxies, retrying and resuming. */
package io.inksieve.data.download;
